\version "2.24.0"
\header { texidoc = "An ordinary note ends a band, and the next cluster starts another." }
{ \makeClusters { <e' b'>4 <f' d''> } g'2 \makeClusters { <g' e''>2 <e' a'> } }
