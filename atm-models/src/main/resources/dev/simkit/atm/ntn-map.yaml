# The Canadian National Test Network of 1996, reconstructed from the text of Unger et al. (2000): 54
# switches in six regions, one of them Wnet, on a 45 Mb/s backbone that spans about 3,000 km. The
# places and the single lengths are this project's choice.
format: simkit-atm
version: 2
description: The NTN map, without traffic
extends: wnet-map

defaults:
  link: {rate: 45Mbps}

switches:
  # pacific
  - name: [vancouver, burnaby, ubc, sfu, surrey, langley, victoria, uvic]
  # ontario
  - name: [toronto, north-york, u-toronto, york-u, markham, hamilton, mcmaster, waterloo, london]
  # capital
  - name: [ottawa, nepean, kanata, crc, carleton, u-ottawa, nrc, hull, aylmer]
  # quebec
  - name: [montreal, st-laurent, mcgill, u-montreal, laval, trois-rivieres, quebec-city, u-laval,
           sherbrooke]
  # atlantic
  - name: [moncton, halifax, dalhousie, dartmouth, acadia, fredericton, unb, charlottetown]

links:
  # the backbone, which crosses Wnet from Calgary to Winnipeg
  - {from: vancouver, to: calgary, length: 400km}
  - {from: winnipeg, to: toronto, length: 850km}
  - {from: toronto, to: ottawa, length: 220km}
  - {from: ottawa, to: montreal, length: 100km}
  - {from: montreal, to: moncton, length: 400km}
  # pacific
  - {from: vancouver, to: burnaby, length: 12km}
  - {from: vancouver, to: ubc, length: 10km}
  - {from: burnaby, to: sfu, length: 6km}
  - {from: burnaby, to: surrey, length: 18km}
  - {from: surrey, to: langley, length: 16km}
  - {from: vancouver, to: victoria, length: 110km}
  - {from: victoria, to: uvic, length: 6km}
  # ontario
  - {from: toronto, to: north-york, length: 14km, rate: 155Mbps}
  - {from: toronto, to: u-toronto, length: 3km}
  - {from: north-york, to: york-u, length: 8km}
  - {from: north-york, to: markham, length: 18km}
  - {from: toronto, to: hamilton, length: 70km}
  - {from: hamilton, to: mcmaster, length: 5km}
  - {from: hamilton, to: waterloo, length: 65km}
  - {from: waterloo, to: london, length: 95km}
  # capital
  - {from: ottawa, to: nepean, length: 12km, rate: 155Mbps}
  - {from: nepean, to: kanata, length: 14km}
  - {from: kanata, to: crc, length: 6km}
  - {from: nepean, to: carleton, length: 7km}
  - {from: ottawa, to: u-ottawa, length: 2km}
  - {from: u-ottawa, to: nrc, length: 7km}
  - {from: ottawa, to: hull, length: 4km}
  - {from: hull, to: aylmer, length: 12km}
  # quebec
  - {from: montreal, to: st-laurent, length: 10km, rate: 155Mbps}
  - {from: montreal, to: mcgill, length: 2km}
  - {from: st-laurent, to: u-montreal, length: 6km}
  - {from: st-laurent, to: laval, length: 12km}
  - {from: montreal, to: trois-rivieres, length: 140km}
  - {from: trois-rivieres, to: quebec-city, length: 125km}
  - {from: quebec-city, to: u-laval, length: 7km}
  - {from: montreal, to: sherbrooke, length: 150km}
  # atlantic
  - {from: moncton, to: halifax, length: 200km}
  - {from: halifax, to: dalhousie, length: 3km}
  - {from: halifax, to: dartmouth, length: 5km}
  - {from: dartmouth, to: acadia, length: 90km}
  - {from: moncton, to: fredericton, length: 170km}
  - {from: fredericton, to: unb, length: 3km}
  - {from: moncton, to: charlottetown, length: 130km}
