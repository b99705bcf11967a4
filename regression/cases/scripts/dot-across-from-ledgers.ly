\version "2.24.0"
\header { texidoc = "Ledger lines on one side of the staff do not move a staccato dot on the other side into a space." }
{ \voiceOne <a g'>4-. <c' g'>-. <g f'>-. g'-. }
