\version "2.24.0"
\header { texidoc = "Where dotted chords of two voices interlock, each head keeps a dot of its own." }
\new Staff << { <b' d''>4. s8 <a' e''>4. s8 g'4. s8 f'2. s4 c''4. s8 } \\ { <a' c''>4. s8 <g' b'>4. s8 a'4. s8 <g' b'>2. s4 d''4. s8 } >>
