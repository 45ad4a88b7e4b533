# The networks of samples/parking-lot.yaml and samples/two-way.yaml, for ns-2.
#
#   ns ns2-samples.tcl SAMPLE QUEUE WINDOW BYTES RUNS
#
# prints the rows of ns2-samples.csv for one configuration: each traffic entry's mean over its
# flows and the runs, with the standard error. That is the goodput in Mb/s if BYTES is
# "unlimited", and otherwise the completion time in seconds.

lassign $argv sample queue window bytes runs seed
set segment 1000
set end 60.0

if {$seed eq ""} {
    for {set run 1} {$run <= $runs} {incr run} {
        foreach {entry value} [exec ns $argv0 {*}$argv $run] {
            lappend values($entry) $value
        }
    }
    foreach entry [lsort [array names values]] {
        set mean [expr {[tcl::mathop::+ {*}$values($entry)] / $runs}]
        set squares 0
        foreach value $values($entry) {
            set squares [expr {$squares + ($value - $mean) ** 2}]
        }
        set error [expr {sqrt($squares / ($runs - 1) / $runs)}]
        puts [format "$sample, $queue, $window, $bytes, $entry, %.4f, %.4f" $mean $error]
    }
    exit 0
}

remove-all-packet-headers
add-packet-header Flags IP TCP

Queue set limit_ $queue
Agent/TCP set packetSize_ $segment
Agent/TCP set window_ $window
# As in SimKit: no handshake, and a timeout of 1 s until a round trip has been measured.
Agent/TCP set syn_ false
Agent/TCP set rtxcur_init_ 1.0

set simulator [new Simulator]
set random [new RNG]
for {set i 0} {$i < $seed} {incr i} {
    $random next-substream
}

proc links {rate triples} {
    global simulator nodes
    foreach {from to delay} $triples {
        foreach name [list $from $to] {
            if {![info exists nodes($name)]} {
                set nodes($name) [$simulator node]
            }
        }
        $simulator duplex-link $nodes($from) $nodes($to) $rate $delay DropTail
    }
}

Agent/TCP/Newreno instproc done {} {
    global simulator finishedAt
    set finishedAt($self) [$simulator now]
}

proc flows {entry pairs} {
    global simulator nodes random bytes segment senders startedAt
    foreach {from to} $pairs {
        set sender [new Agent/TCP/Newreno]
        set receiver [new Agent/TCPSink]
        $simulator attach-agent $nodes($from) $sender
        $simulator attach-agent $nodes($to) $receiver
        $simulator connect $sender $receiver
        set startedAt($sender) [$random uniform 0 1]
        set segments [expr {$bytes eq "unlimited" ? 1000000000 : $bytes / $segment}]
        # Segments are numbered from 0, and this gives the number after the last.
        $simulator at $startedAt($sender) [list $sender advanceby $segments]
        lappend senders($entry) $sender
    }
}

proc figure {sender} {
    global bytes segment end startedAt finishedAt
    if {$bytes ne "unlimited"} {
        return [expr {$finishedAt($sender) - $startedAt($sender)}]
    }
    return [expr {([$sender set ack_] + 1) * $segment * 8e-6 / ($end - $startedAt($sender))}]
}

proc finish {} {
    global senders
    foreach {entry members} [array get senders] {
        set figures [lmap sender $members {figure $sender}]
        puts "$entry [expr {[tcl::mathop::+ {*}$figures] / [llength $figures]}]"
    }
    exit 0
}

switch $sample {
    parking-lot {
        links 5Mb {r0 r1 10ms  r1 r2 10ms  r2 r3 10ms}
        links 100Mb {s0 r0 1ms  s1 r0 7ms  s2 r1 12ms  s3 r2 18ms}
        links 100Mb {d0 r3 1ms  d1 r1 1ms  d2 r2 1ms  d3 r3 1ms}
        flows long {s0 d0}
        flows cross {s1 d1  s2 d2  s3 d3}
    }
    two-way {
        links 5Mb {west east 20ms}
        links 100Mb {w1 west 1ms  w2 west 4ms  w3 west 2ms  w4 west 8ms}
        links 100Mb {e1 east 1ms  e2 east 1ms  e3 east 1ms  e4 east 1ms}
        flows eastward {w1 e1  w2 e2}
        flows westward {e3 w3  e4 w4}
    }
}

$simulator at $end finish
$simulator run
