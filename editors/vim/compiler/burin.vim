let current_compiler = 'burin'
if exists(':CompilerSet') != 2
  command -nargs=* CompilerSet setlocal <args>
endif

let s:words = get(g:, 'burin_command', ['burin']) + get(g:, 'burin_arguments', [])
let s:program = escape(join(map(s:words, 'shellescape(v:val)')), '%#|')
execute 'CompilerSet makeprg=' . escape(s:program . ' $* %:p:S', ' \"|')
" Burin counts columns as the screen does, with tab stops at every eighth.
CompilerSet errorformat=%f:%l:%v:\ %trror:\ %m,%f:%l:%v:\ %tarning:\ %m,%trror:\ %m,%-G%.%#
