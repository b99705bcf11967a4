\version "2.24.0"
\header { texidoc = "A dead note is a cross on its string." }
\new TabStaff { a,4 \deadNote a, <e \deadNote a c'> \deadNotesOn d8 g \deadNotesOff }
