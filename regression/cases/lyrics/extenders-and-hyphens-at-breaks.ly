\version "2.24.0"
\header {
  texidoc = "Extenders and hyphens keep their least length, stop short of the line's end and go on
    after it; an extender ends at a rest, unless it may run over rests."
}
\layout { ragged-right = ##t }
<<
  \new Voice = "tune" {
    c'16( d') e'8 f'4( g'2 | \break a'4) b'4( c'') r | d''4 e''2. | \break
    f''4\melisma g'' r a''\melismaEnd | g''4 f''16( e'') d''8 c''4( b' | a'2) g'4( f')
  }
  \new Lyrics \lyricsto "tune" { Strength __ of all __ the __ sum -- mer __ days -- are __ a -- way
    __ now __ }
  \new Lyrics \with {
    extendersOverRests = ##f \override LyricExtender.minimum-length = #4 \override
      LyricHyphen.font-size = #4
    \override LyricHyphen.minimum-distance = #1.5 \override LyricHyphen.padding = #0.4
  } \lyricsto "tune" { O __ a i -- o __ u -- e __ a -- i __ o -- u __ a __ }
>>
