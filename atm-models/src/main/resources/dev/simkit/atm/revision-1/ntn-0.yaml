# A reconstruction of NTN-0 in Table I of Unger et al. (2000): 53 Ethernet, 30 MPEG and 16 TCP
# sources. TCP sends most of the cells, and four of its loops cross the country.
format: simkit-atm
version: 2
description: "ATM: 54 switches, 99 sources, mostly TCP cells"
extends: ntn-map
duration: 5s

defaults:
  connection: {stagger: 20ms}
  ethernet: {utilisation: 22%}

traffic:
  local-lan:
    type: ethernet
    both-ways: on
    from: [burnaby, ubc, sfu, surrey, calgary, winnipeg, u-alberta, u-sask, toronto, north-york,
           u-toronto, york-u, nepean, kanata, carleton, u-ottawa, st-laurent, st-laurent,
           st-laurent, laval, moncton, halifax]
    to:   [uvic, sfu, surrey, victoria, u-regina, u-regina, u-regina, u-manitoba, london, waterloo,
           york-u, hamilton, crc, aylmer, nrc, hull, trois-rivieres, u-laval, sherbrooke, u-laval,
           dalhousie, fredericton]
  national-lan:
    type: ethernet
    from: [burnaby, sfu, regina, markham, london, ottawa, u-ottawa, mcgill, sherbrooke]
    to:   [nrc, fredericton, hull, kanata, kanata, dartmouth, trois-rivieres, moncton, moncton]
  local-video:
    type: mpeg
    both-ways: on
    from: [burnaby, sfu, saskatoon, regina, north-york, north-york, nepean, carleton, montreal,
           laval, halifax, dartmouth]
    to:   [victoria, uvic, hpc-centre, u-calgary, hamilton, waterloo, hull, aylmer, u-montreal,
           quebec-city, unb, unb]
  national-video:
    type: mpeg
    both-ways: on
    from: [sfu, saskatoon, toronto]
    to:   [unb, unb, u-laval]
  # The hot spots: two greedy transfers share one link in each region.
  local-transfer:
    type: tcp
    count: 12
    from: [vancouver, hpc-centre, toronto, nepean, montreal, halifax]
    to:   [ubc, u-alberta, u-toronto, carleton, mcgill, dalhousie]
  national-transfer:
    type: tcp
    receive-buffer: 32KiB
    from: [ubc, u-manitoba, carleton, dalhousie]
    to:   [u-toronto, mcgill, u-alberta, vancouver]
