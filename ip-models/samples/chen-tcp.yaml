# A reconstruction of the first experiment in section 4.1.1 of Chen's thesis (2005).
#
# From its text: the 18 nodes, their division between two engines, the three TCP connections,
# and the 10 ms of propagation delay between the engines. The text lists node 6 under both
# engines and node 16 under neither; the second 6 is read as 16.
#
# Assumed, since the text is silent and its figure 4-1 was not at hand: that nodes 1 to 3 are
# routers in a row, which hosts each has, all rates, queues and other delays, TCP's parameters,
# that the transfers are greedy and start together, and the duration.
format: simkit-ip
version: 2
description: A reconstruction of Chen's three TCP connections among 18 nodes
duration: 100s

defaults:
  link: {rate: 10Mbps, delay: 1us, queue: 50}

# In this order, `--set kernel.partition=block` on two threads or processes is Chen's division.
nodes:
  - name: [n1, n2, n4, n5, n6, n7, n8, n9, n10]
  - name: [n3, n11, n12, n13, n14, n15, n16, n17, n18]

links:
  - {from: n1, to: [n2, n4, n5, n6, n7]}
  - {from: n2, to: [n8, n9, n10]}
  - {from: n2, to: n3, delay: 10ms}
  - {from: n3, to: [n11, n12, n13, n14, n15, n16, n17, n18]}

traffic:
  tcp: {type: tcp, from: [n18, n11, n16], to: [n5, n6, n10]}
