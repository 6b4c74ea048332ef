import type { ReactNode } from 'react';
import { Button } from '../../ui/Button';
import { Notice } from '../../ui/Notice';
import { useHome } from './otherAddress';

export function AddressNotice(): ReactNode {
  const address = useHome((state) => state.address);
  if (address === undefined) return null;
  const dismiss = (
    <Button small onClick={() => useHome.setState({ address: undefined })}>
      Dismiss
    </Button>
  );
  return (
    <Notice actions={dismiss}>
      These projects are kept under localhost. Linepool’s usual address,{' '}
      <a className="link" href={address} target="_blank" rel="noreferrer">
        {new URL(address).host}
      </a>
      , has projects of its own. To move one, save it to a file and open that there.
    </Notice>
  );
}
