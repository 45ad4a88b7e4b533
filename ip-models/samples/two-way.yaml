# Data goes both ways over one bottleneck, so acknowledgements queue behind data and are lost with it.
format: simkit-ip
version: 2
description: Two-way TCP traffic over one bottleneck
duration: 60s

defaults:
  link: {rate: 100Mbps, delay: 1ms, queue: 25}
  tcp: {segment: 1000B, receive-buffer: 64kB, stagger: 1s}

nodes: [west, east, w1, w2, w3, w4, e1, e2, e3, e4]

links:
  - {from: west, to: east, rate: 5Mbps, delay: 20ms}
  - {from: [w1, w2, w3, w4], to: west, delay: [1ms, 4ms, 2ms, 8ms]}
  - {from: [e1, e2, e3, e4], to: east}

traffic:
  eastward: {type: tcp, from: [w1, w2], to: [e1, e2]}
  westward: {type: tcp, from: [e3, e4], to: [w3, w4]}
