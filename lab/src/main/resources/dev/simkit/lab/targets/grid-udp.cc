// SimKit's grid-udp scenario for ns-3: a square mesh of duplex drop-tail links, with one
// constant-rate UDP flow from the left end of each row to its right end.
// Prints the number of packets delivered by all flows together.
//
// Usage: grid-udp SIDE BITS_PER_SECOND DELAY_S PACKET_BYTES INTERVAL_S QUEUE_PACKETS END_S
//
// ns-3 at its best: no tracing, no IPv6, no queue disciplines, and one static route in each node.

#include <iostream>
#include <string>
#include <vector>

#include "ns3/applications-module.h"
#include "ns3/core-module.h"
#include "ns3/internet-module.h"
#include "ns3/network-module.h"
#include "ns3/point-to-point-module.h"
#include "ns3/traffic-control-module.h"

using namespace ns3;

// A packet's size in the scenario is all that is on the wire: here that includes UDP, IP and PPP.
constexpr int HEADER_BYTES = 8 + 20 + 2;
constexpr int PORT = 9;

int main(int argc, char** argv) {
  if (argc != 8) {
    std::cerr << "grid-udp takes seven arguments\n";
    return 2;
  }
  const int side = std::stoi(argv[1]);

  PointToPointHelper links;
  links.SetDeviceAttribute("DataRate", DataRateValue(DataRate(std::stoull(argv[2]))));
  links.SetChannelAttribute("Delay", TimeValue(Seconds(std::stod(argv[3]))));
  links.SetQueue("ns3::DropTailQueue", "MaxSize", StringValue(std::string(argv[6]) + "p"));
  links.DisableFlowControl();

  NodeContainer nodes(side * side);
  Ipv4StaticRoutingHelper routing;
  InternetStackHelper stack;
  stack.SetIpv6StackInstall(false);
  stack.SetRoutingHelper(routing);
  stack.Install(nodes);

  Ipv4AddressHelper addresses("10.0.0.0", "255.255.255.252");
  auto join = [&](int from, int to) {
    Ipv4InterfaceContainer ends = addresses.Assign(links.Install(nodes.Get(from), nodes.Get(to)));
    addresses.NewNetwork();
    return ends;
  };

  std::vector<Ptr<UdpServer>> receivers;
  for (int row = 0; row < side; row++) {
    Ipv4Address rightEnd;
    for (int column = 0; column < side; column++) {
      const int node = row * side + column;
      if (row > 0) {
        join(node - side, node);
      }
      if (column > 0) {
        Ipv4InterfaceContainer ends = join(node - 1, node);
        rightEnd = ends.GetAddress(1);
        routing.GetStaticRouting(ends.Get(0).first)->SetDefaultRoute(rightEnd, ends.Get(0).second);
      }
    }
    UdpServerHelper receiver(PORT);
    receiver.Install(nodes.Get(row * side + side - 1));
    receivers.push_back(receiver.GetServer());

    UdpClientHelper sender(rightEnd, PORT);
    sender.SetAttribute("PacketSize", UintegerValue(std::stoi(argv[4]) - HEADER_BYTES));
    sender.SetAttribute("Interval", TimeValue(Seconds(std::stod(argv[5]))));
    sender.SetAttribute("MaxPackets", UintegerValue(UINT32_MAX));
    sender.Install(nodes.Get(row * side));
  }

  Simulator::Stop(Seconds(std::stod(argv[7])));
  Simulator::Run();

  uint64_t delivered = 0;
  for (const Ptr<UdpServer>& receiver : receivers) {
    delivered += receiver->GetReceived();
  }
  std::cout << delivered << '\n';
  Simulator::Destroy();
}
