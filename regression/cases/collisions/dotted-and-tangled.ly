\version "2.24.0"
\header {
  texidoc = "Two voices meet in unisons, seconds and crossed chords, with dots in either; the dots
    stay with their heads and clear of the other stem."
}
meetings = <<
  { <c'' e''>4. s8 <a' c''>4 s b'4. s8 c''4 s | <g' b'>4. s8 c''4 s <g' d''>4 s f'4. s8 |
    b'1 | <a' e''>2 <b' c''>2 | a'8. s16 b'8. s16 c''8. s16 <b' f''>4 |
      <a' c'' e''>4 <b' d''> <b' c'' g''> g' }
  \\
  { <a' c''>4 s <a' d''>4 s b'4 s b'4 s | <a' c''>4 s b'4. s8 <a' e''>4 s a'4 s |
    c''2 s | <b' d''>1 | g'8. s16 c''8 s c''16 s8. <e' b'>4 | <d' f' a'>4 <g' a'> <e' b'> <a' b'> }
>>
{ \meetings \break \override Staff.NoteCollision.prefer-dotted-right = ##f \meetings }
