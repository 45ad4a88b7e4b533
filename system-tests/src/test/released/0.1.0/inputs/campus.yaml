# Extends a built-in map, and uses defaults, groups and both kinds of traffic trace.
format: simkit-atm
version: 1
description: Two campuses beside Wnet
extends: wnet-map
duration: 200ms
warm-up: 20ms

defaults:
  link: {rate: 45Mbps}
  switch: {buffer: 200, discard: epd}

switches:
  - north
  - {name: south, type: shared-memory}

links:
  - {from: edmonton, to: [north, south], length: [40km, 120km]}

traffic:
  clip: {type: video-trace, file: clip.csv, from: north, to: [south, u-alberta], count: 4, stagger: 20ms, repeat: on}
  lan: {type: packet-trace, file: lan.txt, from: south, to: north}
  download: {type: tcp, from: [north, south], to: u-calgary, bytes: 100kB, both-ways: on}
