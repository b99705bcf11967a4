\version "2.24.0"
\header {
  texidoc = "A mensural flag has one form for stems that end on a line and one for a space."
}
{ \autoBeamOff \override Flag.style = #'mensural e'8 f' e'' f'' e'16 f' r4. }
