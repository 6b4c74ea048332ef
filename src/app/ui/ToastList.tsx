import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button, IconButton } from './Button';
import { Notice } from './Notice';
import { dismiss, useToasts } from './toasts';

export function ToastList(): ReactNode {
  const toasts = useToasts((state) => state.toasts);
  return (
    <section className="toasts" aria-label="Messages" aria-live="polite">
      {toasts.map((toast) => (
        <Notice
          key={toast.message}
          tone={toast.tone}
          actions={
            <>
              {toast.action && (
                <Button
                  small
                  onClick={() => {
                    dismiss(toast);
                    toast.action?.run();
                  }}
                >
                  {toast.action.label}
                </Button>
              )}
              <IconButton small icon={X} label="Dismiss" onClick={() => dismiss(toast)} />
            </>
          }
        >
          {toast.message}
        </Notice>
      ))}
    </section>
  );
}
