\version "2.24.0"
% The code that engraves this is compiled ahead of time, so it uses all the common notation.
#(set-global-staff-size 19)
\language "nederlands"
source = "the first edition"
\header {
  title = "Warm-up" composer = \markup \italic "Anon." piece = "Air"
  copyright = \markup \override #'(baseline-skip . 2) \box \center-column {
    \abs-fontsize #9 \sans \with-color #grey \concat { \char ##x2014 " After " \source }
    \right-column { \with-url #"https://example.org" \bold "Übung" }
  }
}
\paper { indent = 12\mm system-system-spacing.basic-distance = #14 }

global = { \key d \major \time 3/4 \tempo "Andante" 4 = 80 \partial 4 }
melody = \relative {
  \global a'8\p\< b
  \repeat volta 2 { cis4.(\f d8 e4~) | e8[ f-.] \tuplet 3/2 { g8-> fis e } d4\trill\> }
  \alternative { { \acciaccatura e8 d2\!^"dolce" r4 } { R2. } } \break
  \mark \default d16\( cis b a g4-1 r8 a\) | d2.\fermata \bar "|."
}
upper = \transpose c d \relative {
  \key c \major s4 << { e'4 f g | a2 g4 } \\ { c,2. | <c f>4. d8 e4 } >>
  <c e g>2\arpeggio r4 | \once \override NoteHead.color = #red c2. | \ottava #1 c''2. \ottava #0 c,,2.
}
middle = \relative {
  \global \set Staff.midiInstrument = #"viola" \accidentalStyle modern r4
  << { r4 c''2 | b4. a8 g4 } \\ { e4 c'2 | a4. a8 r4 } >> \oneVoice
  a'8.-.->\cresc b16 c16 d8 e16 <bes cis>4\! | \tuplet 3/2 { c4 b a } g4 | f2.~ | f2.
}
lower = \fixed c { \clef bass \global r4 d2\sustainOn a,4\sustainOff | d2. \repeat unfold 4 d2. }

\score {
  <<
    \new ChordNames \chordmode { s4 d2. g:maj7 }
    \new Staff \with { instrumentName = "Voice" } \new Voice = "tune" \melody
    \new Lyrics \lyricsto "tune" { Morn -- ing comes __ a -- gain }
    \new StaffGroup \new Staff \middle
    \new PianoStaff << \new Staff \upper \new Staff \lower >>
  >>
  \layout { \context { \Staff \RemoveEmptyStaves \override Stem.thickness = #1.2 } }
  \midi { }
}
