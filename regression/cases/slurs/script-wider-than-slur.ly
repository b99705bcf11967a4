\version "2.24.0"
\header { texidoc = "A script that is wider than a whole slur does not go round it." }
{ \acciaccatura a'8 f'4\espressivo f'( f'\espressivo f') }
