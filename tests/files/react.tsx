// A React app that holds the figure's value in its state.
import type { ChaosGameElement, ChaosGameEventMap } from 'chaos-game';
import 'chaos-game';
import { useEffect, useRef, useState } from 'react';
import { createRoot } from 'react-dom/client';

function App() {
  const [points, setPoints] = useState<string | undefined>('0,0;1,0;0,1');
  const [link, setLink] = useState('n=5');
  const [done, setDone] = useState(0);
  const figure = useRef<ChaosGameElement>(null);
  useEffect(() => {
    const onDone = ({ detail }: ChaosGameEventMap['done']) => setDone(detail.points);
    figure.current?.addEventListener('done', onDone);
    return () => figure.current?.removeEventListener('done', onDone);
  }, []);
  return (
    <>
      <output>{`${link} ${done}`}</output>
      <button type="button" onClick={() => setPoints(undefined)}>
        Regular
      </button>
      <chaos-game ref={figure} id="shaped" points={points} count={1000} style={{ width: 200 }} />
      <chaos-game
        value={link}
        controls="r"
        style={{ width: 300 }}
        onChange={({ currentTarget }) => setLink(currentTarget.value)}
      />
    </>
  );
}

createRoot(document.body.appendChild(document.createElement('div'))).render(<App />);
