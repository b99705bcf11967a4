\version "2.26.0"
\header { texidoc = "A tweak on q applies to all the notes of that repetition only." }
{ <c' e' g'>4 \tweak font-size -4 q q \tweak color #red q }
