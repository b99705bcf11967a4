\version "2.24.0"
\header { texidoc = "A second verse keeps clear of span bars after a first verse has ended." }
\new StaffGroup <<
  \new Staff { g'1 a'2. a'4 b'1 }
  \new Lyrics \lyricmode { Done1 }
  \new Lyrics \lyricmode { Still1 more2. strengthening4 thoughts1 }
  \new Staff { e'1 d' c' }
>>
