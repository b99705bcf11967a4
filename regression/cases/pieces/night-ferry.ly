\version "2.24.0"
\header {
  texidoc = "A page of piano music: voices, slurs, tuplets, ornaments, dynamics and pedalling together."
  title = "Night Ferry"
  subtitle = "Barcarolle"
  composer = "The Burin authors"
}
#(set-global-staff-size 19)
\paper {
  top-margin = 12\mm
  bottom-margin = 12\mm
  left-margin = 15\mm
  right-margin = 15\mm
  indent = 10\mm
  system-count = 5
  ragged-last-bottom = ##f
  markup-system-spacing.padding = 2
  last-bottom-spacing.padding = 3
}

global = { \key ees \major \time 6/8 }

rightHand = \fixed c' {
  \global \tempo "Andante con moto" 4. = 52
  g4(-2 bes8 ees'4 d'8 | c'4 \acciaccatura ees'8 d'16 c' bes4.) |
  aes8.(-1 bes16 c'8 f'4 ees'8 | d'8\prall c' d' bes4) bes8 |
  <<
    { g'4.( f'8 ees' des' | c'4 e'8 aes'4 g'16 f') } \\
    { bes8 c' des' g4. | aes4 bes8 c'4 ces'8 }
  >> |
  <g bes ees'>4( \tuplet 3/2 { f'16 g' f' } <aes d'>4 c'16 d' | <g ees'>4.~ q8) r g'-. |
  <c' ees' g' c''>4->( <d' b'>8 <ees' c''> <f' d''> <g' ees''> |
  <f' aes' d''>4 <ees' c''>8 <d' g' b'>4) r8 |
  c''16(-5 aes' f' c' des' f' bes' ges' des' bes c' ees' |
  aes'8)-. <c' ges'>-. <des' f'>-. <d' aes' ces''>4.\arpeggio |
  <<
    { bes'4( g'8 ees'8. f'16 g'8) | \afterGrace f'2.\startTrillSpan { ees'16\stopTrillSpan f' } } \\
    { <bes ees'>4. <a c'> | <aes c'> <aes d'> }
  >> |
  <g ees'>8 bes16( ees' g' bes' \ottava #1 ees'' g'' bes'' ees''' g'''8) \ottava #0 |
  <g bes ees' g'>2.\arpeggio\fermata \bar "|."
}

leftHand = \fixed c {
  \global \clef bass
  ees,8( bes, g bes g bes,) | aes,( ees c' g, ees bes) |
  f,( c aes a, f c') | bes,,( bes, f aes f d) |
  ees,( bes, g bes ees' ees) | aes,( g c' f c' aes) |
  bes,( ees g bes,, bes, f) | ees,( bes, g ees4) r8 |
  <c, c>8 <g ees'> <g f'> <c' ees'> <b d'> <g c'> | <f, f> <aes c'> <fis c'> <g, g>4 r8 |
  <aes, f>4( <bes, f>8 <ges, ges>4 <aes, ges>8) |
  <aes, ees>-. <aes,, aes,>-. <des, des>-. <bes,, f aes>4.\arpeggio |
  bes,,8( bes, g c ees fis) | bes,,( bes, f bes f bes,) |
  ees,( bes, g bes4) r8 | <ees,, ees, bes,>2.\arpeggio_\fermata
}

dynamics = {
  s2.\p | s | s4.\< s\> | s2.\! | s2.\cresc | s2. | s4.\mf s\> | s2.\p |
  s4.\f s\< | s4.\> s\! | s2.\dim | s4. s\sf | s2.\p | s2.\> | s2.\pp | s2.
}

pedal = {
  \set Dynamics.pedalSustainStyle = #'mixed
  s2.\sustainOn | \repeat unfold 4 s4.\sustainOff\sustainOn |
  s4.\sustainOff\sustainOn s4 s8\sustainOff |
  s2.*10 | s2.\sustainOn | s4. s4 s8\sustainOff
}

\new PianoStaff <<
  \new Staff \rightHand
  \new Dynamics \with { \override VerticalAxisGroup.nonstaff-relatedstaff-spacing.padding = 1 }
    \dynamics
  \new Staff \leftHand
  \new Dynamics \pedal
>>
