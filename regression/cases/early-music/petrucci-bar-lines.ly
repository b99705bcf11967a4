\version "2.24.0"
\header { texidoc = "In Petrucci's style a section ends with two rounded lines, and the piece with a final bar." }
\new PetrucciStaff { c'1 d' \section e' f' \fine }
