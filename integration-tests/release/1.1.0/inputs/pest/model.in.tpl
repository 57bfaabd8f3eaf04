ptf ~
~ k          ~ ~ rch        ~ ~ stage      ~
