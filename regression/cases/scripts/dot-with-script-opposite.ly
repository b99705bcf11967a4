\version "2.24.0"
\header { texidoc = "A staccato dot on the stem's side stands at the stem if it is the note's only script, and under the head if there is another, even above." }
{ a''4_. a''_.-> a''_.\fermata a''_.^"t" }
