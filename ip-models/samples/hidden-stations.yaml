# Two stations that cannot hear each other send to one that hears both.
format: simkit-ip
version: 2
description: Two hidden 802.11 stations
duration: 10s

defaults:
  radio: {rate: 2Mbps, range: 250m}

stations:
  - {name: [left, middle, right], x: [-200m, 0m, 200m]}

traffic:
  upload: {type: udp, from: [left, right], to: middle, rate: 600kbps, packet: [1000B, 700B]}
