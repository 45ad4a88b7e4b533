# A mix of traffic for any map, between switches drawn at random.
format: simkit-atm
version: 2
description: "ATM: video, LAN and TCP traffic on the map given with --topology"
map: required
duration: 2s

defaults:
  link: {length: 200km}   # for a link with an end that the map does not place
  connection: {stagger: 10ms}
  tcp: {segment: 1460B, receive-buffer: 16KiB}

traffic:
  video: {type: mpeg, pairs: random, count: 40}
  lan: {type: ethernet, pairs: random, count: 20}
  transfer: {type: tcp, pairs: random, count: 4}
