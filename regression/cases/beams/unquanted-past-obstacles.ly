\version "2.24.0"
\header {
  texidoc = "Without quanting, a beam that would run through a clef or an accidental is moved just
to its edge, on the nearer side that leaves the stems long enough."
}
{
  \override Beam.skip-quanting = ##t
  \stemUp c'8[ \clef alto g'] \clef treble e'[ \clef tenor c']
  \clef treble c'[ <fis' ais' cis'' eis''> f'!] r8 |
  \stemDown a''8[ \clef alto c'] \clef treble c'''[ \key e \major f''] r2 |
}
\new Staff <<
  { \override Beam.skip-quanting = ##t
    c'8[ g'] a[ e'] f'[ c'] a[ d'] | c'[ a'] g'[ a] b[ f'] e'[ e'] | }
  \\ {
    \autoBeamOff \omit Stem
    s16 <gis' dis'' ais''>1*1/8 s16 s <bes' ees'' aes'' des'''>1*1/8 s16
    s <fis' cis''>1*1/8 s16 s <aes' c'''>1*1/8 s16 |
    s <cis'' gis'' dis'''>1*1/8 s16 s <ges' des'' bes''>1*1/8 s16
    s <fis' ais' fis'''>1*1/8 s16 s <eis'' gis'>1*1/8 s16 |
  }
>>
