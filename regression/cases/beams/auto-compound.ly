\version "2.24.0"
\header { texidoc = "In 6/8 and 9/8 the beams follow the dotted beats." }
{ \time 6/8 \repeat unfold 6 f'8 \time 9/8 f'8 f'16 f' f'8 f'4 f'8 f' f' f' }
