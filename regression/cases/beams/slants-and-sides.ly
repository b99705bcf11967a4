\version "2.24.0"
\header {
  texidoc = "Beams of one to five lines lie flat or slant by their contour, take the side of most or
    of the furthest notes, and become knees over wide gaps."
}
{
  c'8[ a'' g'' f''] a''[ c' d' e'] g'[ g' f'' g''] a'[ a' a' f''] |
  c'64[ d' e' f' g' a' b' c''] d''128[ c'' b' a' g' f' e' d'] a'32[ c''] b'64[ b' a' c''] f''16[
    d''] e''[ f'' a' g'] s4 s16 \bar "|"
  \cadenzaOn
  f8[ a''] g16[ b''] g32[ c'''] a32[ a''] e64[ d'''] b8[ a''] \bar "|"
  d''8[ f'] e'[ d'' d''] g''[ a' a' g'] c''[ g' e'' g'] \bar "|"
  \stemUp c'8[ \stemDown g'' \stemUp d'] \stemDown a''16[ \stemUp c'] e'[ \stemDown b''8]
    \stemNeutral
  e'8[ g']
  \override Beam.damping = #+inf.0 c'8[ a'] a''[ d''] \bar "|"
}
