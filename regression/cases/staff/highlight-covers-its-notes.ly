\version "2.24.0"
\header { texidoc = "However far a highlight keeps from a clef, it covers its first and its last note." }
\layout { ragged-right = ##t }
{
  \override Staff.StaffHighlight.bound-prefatory-paddings = #'(3 . 3)
  g'4 \clef alto \staffHighlight "khaki" d'8 e' f' e' \stopStaffHighlight \clef treble g'4
}
