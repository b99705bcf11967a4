\version "2.24.0"
\header { texidoc = "Dots pass the stem of another voice only if they are level with it." }
\new Staff <<
  \new Voice { \voiceOne
    f''4. s8 <d'' f''>4. s8 | a'4. s8 c''2 | f'4. s8 <e' c'''>4. s8 | b''4. s8 g'4. s8 | }
  \new Voice { \voiceThree
    e''2 c''2 | g'2 <b' d''>4. s8 | <e' a''>2 d'2 | <c' a''>2 <f' a'>2 | }
>>
\new Staff <<
  { g'4. s8 e'4. s8 | c'4. s8 a'4. s8 | f'2. s4 | }
  \\ { a'2 c''2 | <d' g''>2 <b' g''>2 | f''4 s2. | }
>>
