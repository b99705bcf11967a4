\version "2.24.0"
\header { texidoc = "What does not fit on the pages asked for is crowded onto the last." }
% expect warning: too few pages
% expect warning: compressing over-full page
% expect warning: has been compressed
\paper {
  paper-width = 70
  paper-height = 60
  page-count = 2
  tagline = ##f
}
{ \repeat unfold 8 { g'4 b' d'' b' \break } }
