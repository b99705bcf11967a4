import type { Draft } from './shelf.ts';

function example(name: string, title: string, body: string): Draft & { readonly title: string } {
  return { name, title, text: `\\version "2.24.0"\n\\header { title = "${title}" }\n${body}` };
}

/** The first is what a new visitor sees. */
export const EXAMPLES = [
  example(
    'melody',
    'A melody',
    String.raw`
% Edit the music. Click a note to find it here.
\relative {
  \key g \major \time 3/4
  d'4\p g8( a) b4 | c4.( b8) a4 |
  b8 d g,4 fis | g2. \bar "|."
}
`,
  ),
  example(
    'song',
    'A song with chords',
    String.raw`
<<
  \chords { \partial 4 s4 f2. bes c:7 f2 }
  \relative {
    \key f \major \time 3/4 \partial 4
    c'4 | f4. g8 a4 | bes( d) bes | g2 e4 | f2 \bar "|."
  }
  \addlyrics { The eve -- ning is fall -- ing a -- sleep now. }
>>
`,
  ),
  example(
    'piano',
    'For piano',
    String.raw`
upper = \relative {
  \tempo "Andante" 4 = 72
  ees''4.\mp( d8 \tuplet 3/2 { c8 d ees } g4) |
  << { f4\<( aes g\> f)\! } \\ { c2 b } >> |
  <g c ees>1\p\arpeggio\fermata \bar "|."
}
lower = \relative {
  c8\sustainOn g' c g ees' g, c g\sustainOff |
  aes4 f g g, |
  <c, c'>1\fermata
}

\score {
  \new PianoStaff <<
    \new Staff { \key c \minor \upper }
    \new Staff { \key c \minor \clef bass \lower }
  >>
  \layout { }
  \midi { }
}
`,
  ),
  example(
    'guitar',
    'Guitar and drums',
    String.raw`
riff = \relative {
  \repeat volta 2 {
    e,8 b' e g b( a) g e | <a, e' a>4 c8 d <e b' e>2
  }
}

<<
  \new StaffGroup <<
    \new Staff { \clef "treble_8" \riff }
    \new TabStaff \riff
  >>
  \new DrumStaff \drummode {
    << \repeat unfold 16 hh8 \\ \repeat unfold 4 { bd4 sn } >>
  }
>>
`,
  ),
  example(
    'scheme',
    'A music function',
    String.raw`
% Plays its music three times, a tone higher each time.
sequence =
#(define-music-function (motif) (ly:music?)
   #{ $motif \transpose c d $motif \transpose c e $motif #})

{
  \sequence { c'8( e' g' e') f'4-. d'-. }
  e'1 \bar "|."
}
`,
  ),
];
