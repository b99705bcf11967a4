\version "2.24.0"
\header { texidoc = "At a line break the band runs on towards the next chord." }
\makeClusters { <e' a'>2 <f' c''> \break <b' g''> <g' c''> }
