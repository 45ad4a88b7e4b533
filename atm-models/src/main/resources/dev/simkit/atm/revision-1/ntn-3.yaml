# A reconstruction of NTN-3 in Table I of Unger et al. (2000): the sources of NTN-1, at higher
# rates.
format: simkit-atm
version: 2
description: "ATM: 54 switches, 355 sources, 80% load"
extends: ntn-1@1

defaults:
  mpeg: {scale: 1.01}
  ethernet: {utilisation: 36%}
