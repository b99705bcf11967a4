\version "2.24.0"
\header { texidoc = "Beams of two to five lines keep clear of their heads, above, within and below the staff." }
figure = { c'16[ e'] g'32[ b' d'' f''] a''64[ f'' c''' a''] e'128[ g' b' g' e' c' a f] b'8[ b'] r4 r8 }
{ \figure \stemUp \figure \stemDown \figure }
