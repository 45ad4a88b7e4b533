# Small and large downloads on a made-up map, beside a steady stream.
format: simkit-ip
version: 2
description: Completion times of small and large transfers on a map
map: alpine.gml
duration: 3s

defaults:
  link: {rate: 100Mbps, queue: 100}

nodes: [server]
links:
  - {from: server, to: Genève, rate: 1Gbps, length: 2km}

traffic:
  page: {type: tcp, pairs: random, count: 200, bytes: [10kB, 30kB, 100kB, 300kB], stagger: 2s}
  backup: {type: tcp, from: server, to: [Lugano, Basel], bytes: 4MB, start: 500ms}
  stream: {type: udp, from: Zürich, to: Lugano, rate: 20Mbps, packet: 1200B, stop: 2s}
