" Uses the plug-in as a person would, without the server, and leaves what came of it in g:seen.
function! Go(words) abort
  call cursor(1, 1)
  call search('\V' . escape(a:words, '\'), 'c')
endfunction

function! Here() abort
  return getline('.')[col('.') - 1 :]
endfunction

let g:burin_command = [$NODE, $BURIN]
execute 'set runtimepath^=' . fnameescape($PLUGIN)
filetype plugin indent on
syntax on
edit a.ly

let g:seen = {'colours': []}
for s:words in ['\score', '\tune', '𝄞', 'in Scheme', '"2.24', 'c2']
  call Go(s:words)
  call add(g:seen.colours, synIDattr(synID(line('.'), col('.'), 1), 'name'))
endfor

silent normal! gg=G
call Go('c2')
let g:seen.indent = indent('.')

silent write
silent make
silent cfirst
let g:seen.jump = Here()
call writefile([json_encode(g:seen)], 'seen.json')
