# A made-up research network, as a sample of the format.
graph [
  node [ id 0 label "Zürich" Latitude 47.37 Longitude 8.54 ]
  node [ id 1 label "Genève" Latitude 46.2 Longitude 6.14 ]
  node [ id 2 label "Basel" Latitude 47.56 Longitude 7.59 ]
  node [ id 3 label "Lugano" Latitude 46.0 Longitude 8.95 ]
  node [ id 4 label "R&amp;D lab" ]
  edge [ source 0 target 1 LinkLabel "2.5 Gbps" ]
  edge [ source 0 target 2 LinkLabel "OC-12" ]
  edge [ source 1 target 2 LinkLabel "STM-1" ]
  edge [ source 0 target 3 LinkLabel "45 Mbit/s" ]
  edge [ source 1 target 3 LinkLabel "E3" ]
  edge [ source 0 target 4 ]
]
