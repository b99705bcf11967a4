\version "2.24.0"
\header {
  texidoc = "Within the first bar, an upbeat that is longer than a bar is divided into an upbeat
    and a whole bar."
}
{ \time 2/4 c''4 \partial 2. d''4 e'' f'' g''2 a''2 }
