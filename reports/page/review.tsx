import { render } from 'preact';
import { App } from './app.tsx';
import './review.css';

const data = JSON.parse(document.getElementById('data')?.textContent ?? '');
render(<App data={data} />, document.getElementById('app') as HTMLElement);
