\version "2.24.0"
\header {
  texidoc = "Repeats in words that follow a voice add no signs or brackets to the voice's own, even
    where its sections open with rests."
}
{ g'1 \repeat volta 2 { r2 e' \alternative { { r2 f' } { r2 a' } } } r2 b' }
\addlyrics { Come, \repeat volta 2 { sing \alternative { { low, } { high } } } now }
{ e'1 f' g' a' }
\addlyrics { Come, \repeat segno 2 { sing a } long }
