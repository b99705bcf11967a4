\version "2.24.0"
\header { texidoc = "Music after a final \\fine is engraved, with a warning." }
{
  a'1 \fine % expect warning: found music after
  e'1
}
