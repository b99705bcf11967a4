\version "2.24.0"
\header { texidoc = "Of two heads a second apart, the one nearer the tip goes across the stem." }
{ <f' g'>4 <d'' e''> <e' f' g' a'> <c'' d'' e''> }
