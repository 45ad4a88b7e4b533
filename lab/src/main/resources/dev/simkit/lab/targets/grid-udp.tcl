# SimKit's grid-udp scenario for ns-2: a square mesh of duplex drop-tail links, with one
# constant-rate UDP flow from the left end of each row to its right end.
# Prints the number of packets delivered by all flows together.
#
# Usage: ns grid-udp.tcl SIDE BITS_PER_SECOND DELAY_S PACKET_BYTES INTERVAL_S QUEUE_PACKETS END_S

lassign $argv side bitsPerSecond delay packetBytes interval queuePackets end

# ns-2 at its best: no tracing, and no room in each packet for protocols that are not used.
remove-all-packet-headers
add-packet-header Flags IP RTP

Queue set limit_ $queuePackets
Agent/UDP set packetSize_ $packetBytes
Application/Traffic/CBR set packetSize_ $packetBytes

set simulator [new Simulator]

proc place {row column} {
    global simulator routers bitsPerSecond delay
    set routers($row,$column) [$simulator node]
    foreach neighbour [list "[expr {$row - 1}],$column" "$row,[expr {$column - 1}]"] {
        if {[info exists routers($neighbour)]} {
            $simulator duplex-link $routers($neighbour) $routers($row,$column) \
                $bitsPerSecond $delay DropTail
        }
    }
}

proc startFlow {from to} {
    global simulator interval
    set sender [new Agent/UDP]
    set receiver [new Agent/LossMonitor]
    $simulator attach-agent $from $sender
    $simulator attach-agent $to $receiver
    $simulator connect $sender $receiver

    set traffic [new Application/Traffic/CBR]
    $traffic set interval_ $interval
    $traffic attach-agent $sender
    $simulator at 0.0 [list $traffic start]
    return $receiver
}

proc finish {receivers} {
    set delivered 0
    foreach receiver $receivers {
        incr delivered [$receiver set npkts_]
    }
    puts $delivered
    exit 0
}

set receivers {}
for {set row 0} {$row < $side} {incr row} {
    for {set column 0} {$column < $side} {incr column} {
        place $row $column
    }
    lappend receivers [startFlow $routers($row,0) $routers($row,[expr {$side - 1}])]
}

$simulator at $end [list finish $receivers]
$simulator run
