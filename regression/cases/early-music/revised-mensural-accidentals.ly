\version "2.26.0"
\header {
  texidoc = "On a mensural staff an accidental holds for one note; a breath has its usual size."
}
\new MensuralStaff {
  fis'1 fis' f'' f' \breathe g'
  \set breathMarkType = #'chantquarterbar \breathe g'
}
