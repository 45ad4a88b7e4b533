# Both traces are made up, to show the formats.
format: simkit-atm
version: 2
description: A video clip and a LAN's packets, replayed over one link
duration: 5s

switches: [studio, campus]
links:
  - {from: studio, to: campus, rate: 10Mbps, length: 40km}

traffic:
  clip: {type: video-trace, file: clip.csv, from: studio, to: campus, count: 4, stagger: 1s, repeat: on}
  lan: {type: packet-trace, file: lan.txt, from: studio, to: campus}
