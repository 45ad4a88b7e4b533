# Wnet, a regional ATM testbed in western Canada, reconstructed from the text of Unger et al.
# (2000): 11 switches, five universities in three provinces, a 45 Mb/s backbone of about 800 km,
# and 155 Mb/s elsewhere. The places and the single lengths are this project's choice.
format: simkit-atm
version: 2
description: The Wnet map, without traffic

switches:
  - name: [edmonton, calgary, saskatoon, regina, winnipeg]
  - name: [u-alberta, u-calgary, u-sask, u-regina, u-manitoba, hpc-centre]

links:
  - from:   [edmonton, calgary,   saskatoon, regina]
    to:     [calgary,  saskatoon, regina,    winnipeg]
    length: [150km,    280km,     120km,     250km]
    rate: 45Mbps
  - from:   [edmonton,  calgary,   saskatoon, regina,   winnipeg,   calgary]
    to:     [u-alberta, u-calgary, u-sask,    u-regina, u-manitoba, hpc-centre]
    length: [5km,       8km,       4km,       6km,      12km,       10km]
    rate: 155Mbps
