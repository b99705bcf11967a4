\version "2.24.0"
\header { texidoc = "Fingers on the left stand level with their heads, outside the accidentals." }
{ \set fingeringOrientations = #'(left) <d'-1 a'-3 f''-5>2 <dis'-1 a'-3 fis''-5> }
