\version "2.24.0"
\header {
  texidoc = "The note furthest from the middle line decides a beam's side. If two are as far, or a
stem is forced, most of the stems do; if those balance, their distances."
}
{
  c'8[ c'' d'' e''] a''[ a' g' f'] | e'[ f'' c'' d''] e'[ f'' a' g'] |
  e'[ f'' a' e''] e'[ f'' f' c''] | g'[ d'' a' d''] g'[ d'' g' c''] |
  <e' a'>[ <c'' f''> <g' c''> <a' e''>] <e' a'>[ <c'' f''> <f' c''> <a' d''>] |
  e'[ f'' c'' c'' f'] r4. | e'8[ f'' a' a' e''] r4. |
  \override Beam.neutral-direction = #UP
  e'8[ f'' a' d''] e'[ f'' g' d''] | e'[ f'' g' c''] d'[ g'' f' f''] |
  \once \stemDown c'[ c'' d'' e''] \once \stemUp a''[ a' g' f'] |
}
