# A reconstruction of NTN-1 in Table I of Unger et al. (2000): 269 MPEG, 62 Ethernet and 24 TCP
# sources, of which 75% stay in their region. Each group pairs its `from` and `to` lists item by
# item; apart from the hot spots, the pairs spread the load evenly over the links. At each switch
# the video hosts share one port, and the LAN hosts another.
format: simkit-atm
version: 2
description: "ATM: 54 switches, 355 sources, 30% load"
extends: ntn-map
duration: 5s

defaults:
  switch: {latency: 0s}
  connection: {stagger: 20ms}
  mpeg: {scale: 0.23, access-port: video}
  ethernet: {utilisation: 8%, access-port: lan}

traffic:
  pacific-video:
    type: mpeg
    rate: 5Mbps
    both-ways: on
    from: [vancouver, vancouver, vancouver, burnaby, burnaby, burnaby, burnaby, burnaby, ubc, ubc,
           sfu, sfu, surrey, surrey, langley, victoria, victoria]
    to:   [ubc, ubc, uvic, ubc, sfu, sfu, sfu, sfu, sfu, uvic, langley, langley, langley, langley,
           uvic, uvic, uvic]
  wnet-video:
    type: mpeg
    rate: 3Mbps
    both-ways: on
    from: [edmonton, edmonton, edmonton, calgary, u-alberta, u-alberta, u-calgary]
    to:   [calgary, u-calgary, hpc-centre, u-alberta, u-calgary, hpc-centre, hpc-centre]
  ontario-video:
    type: mpeg
    rate: 5.5Mbps
    both-ways: on
    from: [toronto, toronto, north-york, north-york, u-toronto, u-toronto, u-toronto, u-toronto,
           york-u, york-u, york-u, hamilton, hamilton, mcmaster, mcmaster, waterloo, waterloo]
    to:   [u-toronto, hamilton, u-toronto, markham, york-u, markham, markham, mcmaster, markham,
           mcmaster, waterloo, mcmaster, london, waterloo, london, london, london]
  capital-video:
    type: mpeg
    rate: 5.5Mbps
    both-ways: on
    from: [ottawa, nepean, nepean, kanata, kanata, kanata, crc, crc, crc, crc, carleton, carleton,
           carleton, carleton, u-ottawa, hull, hull]
    to:   [aylmer, kanata, carleton, crc, crc, nrc, carleton, hull, aylmer, aylmer, u-ottawa, nrc,
           nrc, aylmer, nrc, aylmer, aylmer]
  quebec-video:
    type: mpeg
    rate: 5.5Mbps
    both-ways: on
    from: [st-laurent, mcgill, mcgill, mcgill, mcgill, u-montreal, u-montreal, u-montreal,
           u-montreal, u-montreal, laval, laval, trois-rivieres, quebec-city, quebec-city,
           quebec-city, quebec-city]
    to:   [laval, u-montreal, laval, quebec-city, sherbrooke, laval, laval, u-laval, sherbrooke,
           sherbrooke, sherbrooke, sherbrooke, u-laval, u-laval, u-laval, u-laval, sherbrooke]
  atlantic-video:
    type: mpeg
    rate: 5Mbps
    both-ways: on
    from: [moncton, moncton, moncton, moncton, moncton, halifax, dalhousie, dalhousie, dalhousie,
           dartmouth, fredericton, fredericton, fredericton, fredericton, unb, unb, unb]
    to:   [dalhousie, acadia, unb, charlottetown, charlottetown, acadia, acadia, acadia,
           charlottetown, acadia, unb, unb, unb, charlottetown, charlottetown, charlottetown,
           charlottetown]
  national-video:
    type: mpeg
    rate: 1.6Mbps
    both-ways: on
    from: [vancouver, vancouver, vancouver, vancouver, vancouver, vancouver, ubc, ubc, surrey,
           langley, langley, victoria, uvic, uvic, saskatoon, u-alberta, u-sask, u-regina, u-regina,
           u-manitoba, u-manitoba, u-manitoba, u-manitoba, toronto, york-u, york-u, london, mcgill,
           mcgill, u-montreal, trois-rivieres, trois-rivieres, u-laval]
    to:   [edmonton, u-alberta, u-calgary, u-manitoba, hpc-centre, dartmouth, markham, fredericton,
           york-u, mcgill, acadia, u-alberta, edmonton, u-alberta, mcmaster, crc, mcmaster,
           trois-rivieres, quebec-city, u-laval, dalhousie, dartmouth, fredericton, moncton, nrc,
           halifax, laval, acadia, fredericton, fredericton, moncton, dartmouth, dalhousie]
  local-lan:
    type: ethernet
    both-ways: on
    from: [ubc, ubc, surrey, langley, saskatoon, u-alberta, u-alberta, u-calgary, u-sask, u-sask,
           u-regina, north-york, north-york, u-toronto, york-u, markham, mcmaster, carleton, nrc,
           mcgill, quebec-city, halifax, dalhousie]
    to:   [surrey, langley, uvic, victoria, u-manitoba, u-sask, hpc-centre, u-sask, u-manitoba,
           hpc-centre, hpc-centre, york-u, markham, markham, london, london, london, nrc, hull,
           quebec-city, u-laval, acadia, acadia]
  national-lan:
    type: ethernet
    both-ways: on
    from: [vancouver, victoria, uvic, winnipeg, hpc-centre, ottawa, nrc, quebec-city]
    to:   [dalhousie, u-calgary, u-calgary, aylmer, mcgill, sherbrooke, dalhousie, fredericton]
  # JPEG on the 155 Mb/s links.
  campus-video:
    type: mpeg
    rate: 20Mbps
    pattern: I
    access-port: studio
    both-ways: on
    from: [calgary,   winnipeg,   ottawa]
    to:   [u-calgary, u-manitoba, nepean]
  # The hot spots of NTN-2 and NTN-3: three JPEG streams each way on two of the 155 Mb/s links.
  studio-video:
    type: mpeg
    rate: 30Mbps
    pattern: I
    access-port: none
    both-ways: on
    count: 6
    from: [toronto,    montreal]
    to:   [north-york, st-laurent]
  coast-to-coast-video: {type: mpeg, rate: 1.6Mbps, from: uvic, to: acadia}
  # The hot spots at any load: three greedy transfers fill one link in each region.
  local-transfer:
    type: tcp
    count: 18
    from: [vancouver, hpc-centre, toronto, nepean, montreal, halifax]
    to:   [ubc, u-alberta, u-toronto, carleton, mcgill, dalhousie]
  # These are as greedy, and take most of what is left of the backbone westwards.
  national-transfer:
    type: tcp
    from: [ubc, u-manitoba, york-u, u-ottawa, mcgill, dalhousie]
    to:   [u-calgary, u-toronto, carleton, vancouver, unb, hpc-centre]
