\version "2.26.0"
\header { texidoc = "A time signature that is a sum is written term by term." }
% also write: musicxml
{
  \time #'((3 2) . 8) c'4. c'4
  \time #'((2 . 4) (3 . 8)) c'2 c'4.
}
